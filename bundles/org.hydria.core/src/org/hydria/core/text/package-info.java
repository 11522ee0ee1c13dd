/** Text for the user, kept apart from its values until it is shown. */
@NonNullByDefault
package org.hydria.core.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
