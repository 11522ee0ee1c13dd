/** The application, its window and its perspective. */
package org.hydria.ui.app;
