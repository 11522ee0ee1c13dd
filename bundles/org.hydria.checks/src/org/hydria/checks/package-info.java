/**
 * The checks that come with Hydria, one class each: first of the data, then of the results against
 * the criteria.
 */
@NonNullByDefault
package org.hydria.checks;

import org.eclipse.jdt.annotation.NonNullByDefault;
