/** The friction laws that come with Hydria. */
@NonNullByDefault
package org.hydria.hydraulics.friction;

import org.eclipse.jdt.annotation.NonNullByDefault;
