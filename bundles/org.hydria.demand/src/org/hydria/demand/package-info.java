/** From users to the demand at each junction. */
@NonNullByDefault
package org.hydria.demand;

import org.eclipse.jdt.annotation.NonNullByDefault;
