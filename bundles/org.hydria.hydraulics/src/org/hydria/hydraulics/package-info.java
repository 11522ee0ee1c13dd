/** Solves a load case of the model, and gives its heads and flows by element. */
@NonNullByDefault
package org.hydria.hydraulics;

import org.eclipse.jdt.annotation.NonNullByDefault;
