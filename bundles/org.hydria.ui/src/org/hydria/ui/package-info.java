/**
 * What an editor of models builds on: the open model with its selection and results, and the
 * editor's life cycle.
 */
@NonNullByDefault
package org.hydria.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
