/** The parts that every editor of models has. */
package org.hydria.ui.editor;
