/** What a company lays down for all its models, and the findings that an engineer accepts. */
@NonNullByDefault
package org.hydria.core.standards;

import org.eclipse.jdt.annotation.NonNullByDefault;
