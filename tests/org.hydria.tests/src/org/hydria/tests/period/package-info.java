/** Designs judged over their whole period, with their stations. */
package org.hydria.tests.period;
