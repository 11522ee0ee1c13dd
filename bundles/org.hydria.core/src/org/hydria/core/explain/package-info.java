/** How a number was reached. */
@NonNullByDefault
package org.hydria.core.explain;

import org.eclipse.jdt.annotation.NonNullByDefault;
