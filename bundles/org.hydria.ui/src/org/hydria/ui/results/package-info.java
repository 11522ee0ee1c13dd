/** Calculations' tables, and plots over time. */
package org.hydria.ui.results;
