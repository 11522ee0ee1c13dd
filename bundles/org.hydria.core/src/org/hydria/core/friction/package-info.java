/** Friction laws as plain functions in SI, with no framework. */
@NonNullByDefault
package org.hydria.core.friction;

import org.eclipse.jdt.annotation.NonNullByDefault;
