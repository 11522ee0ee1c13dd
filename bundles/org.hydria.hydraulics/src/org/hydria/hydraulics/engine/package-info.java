/**
 * The solver: steady states by the global gradient method, and extended periods. It uses no
 * framework.
 */
@NonNullByDefault
package org.hydria.hydraulics.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
