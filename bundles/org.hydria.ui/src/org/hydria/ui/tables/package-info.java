/** The Tables view: every kind of element as a spreadsheet. */
package org.hydria.ui.tables;
