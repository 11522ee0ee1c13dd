package org.hydria.hydraulics.network;

/** What a link is found to be doing. */
public enum Status {
  CLOSED,
  OPEN,
  /** A valve that holds a pressure or a flow at its setting. */
  ACTIVE
}
