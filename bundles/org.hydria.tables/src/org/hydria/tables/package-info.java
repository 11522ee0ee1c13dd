/** Reads a network from a folder of CSV tables. */
@NonNullByDefault
package org.hydria.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
