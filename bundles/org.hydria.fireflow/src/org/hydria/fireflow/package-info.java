/** The flow that is available at a hydrant. */
@NonNullByDefault
package org.hydria.fireflow;

import org.eclipse.jdt.annotation.NonNullByDefault;
