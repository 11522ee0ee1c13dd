package org.hydria.hydraulics;

import org.hydria.core.text.Message;
import org.hydria.hydraulics.network.Status;
import org.hydria.model.Link;

/**
 * A link that opened, shut or took another setting in a period. A station's pumps go by its main.
 *
 * @param setting a pump's speed or a valve's setting; NaN if it has none
 * @param starts whether a control, a rule or a pattern started a pump
 */
public record LinkSwitch(
    long time, Link link, Status status, double setting, Message cause, boolean starts) {}
