/** Pipe sizes from the Greek state price list for hydraulic works (ΥΠΕΚΑ, 2013). */
@NonNullByDefault
package org.hydria.catalogue;

import org.eclipse.jdt.annotation.NonNullByDefault;
