/** Places the nodes of a network that has no coordinates. */
@NonNullByDefault
package org.hydria.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
