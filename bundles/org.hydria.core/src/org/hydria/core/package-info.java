/** What every part of the API shares: finding contributions, progress and cancelling. */
@NonNullByDefault
package org.hydria.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
