/**
 * The friction laws and the solver, against hand calculations, physical laws and EPANET's answers.
 */
package org.hydria.tests.hydraulics;
