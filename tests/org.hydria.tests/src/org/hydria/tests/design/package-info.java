/** The model, its checks, its scenarios and its editing. */
package org.hydria.tests.design;
