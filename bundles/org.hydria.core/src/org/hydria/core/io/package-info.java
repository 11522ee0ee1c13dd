/** Reading and writing designs, in our own format and in contributed ones. */
@NonNullByDefault
package org.hydria.core.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
