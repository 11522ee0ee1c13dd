/** The linear system of a network: its ordering and its factorisation. */
@NonNullByDefault
package org.hydria.hydraulics.sparse;

import org.eclipse.jdt.annotation.NonNullByDefault;
