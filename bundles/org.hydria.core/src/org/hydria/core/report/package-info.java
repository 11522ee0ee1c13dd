/** What a calculation report is made of, in any format and language. */
@NonNullByDefault
package org.hydria.core.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
