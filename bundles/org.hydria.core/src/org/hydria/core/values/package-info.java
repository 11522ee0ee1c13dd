/** Reading the model: what its features mean, how values are typed, and how elements are named. */
@NonNullByDefault
package org.hydria.core.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
