/** Whole models side by side: their findings, their cost, and what differs between two. */
@NonNullByDefault
package org.hydria.core.review;

import org.eclipse.jdt.annotation.NonNullByDefault;
