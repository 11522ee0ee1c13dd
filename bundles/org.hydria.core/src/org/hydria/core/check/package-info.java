/** Checks and what they find. */
@NonNullByDefault
package org.hydria.core.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
