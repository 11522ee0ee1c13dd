/** What the tests share: the contributions without OSGi, a network builder, and a command line. */
package org.hydria.tests.support;
