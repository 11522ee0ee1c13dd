/** Reads and writes EPANET input files. */
@NonNullByDefault
package org.hydria.epanet;

import org.eclipse.jdt.annotation.NonNullByDefault;
