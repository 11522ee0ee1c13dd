/** Results by element, for the map and the properties to show without knowing what they are. */
@NonNullByDefault
package org.hydria.core.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
