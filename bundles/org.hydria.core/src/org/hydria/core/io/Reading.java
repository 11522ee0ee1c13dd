package org.hydria.core.io;

import java.util.List;
import org.hydria.core.check.Finding;
import org.hydria.model.Design;

/** A design that was read, with what the reader had to assume or leave aside. */
public record Reading(Design design, List<Finding> notes) {}
