/** Services of the core bundle that are not API. */
@NonNullByDefault
package org.hydria.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
