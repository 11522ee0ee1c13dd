/** A snapshot of a design, its load cases, and everything that is derived from them. */
@NonNullByDefault
package org.hydria.core.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
