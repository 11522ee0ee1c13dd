/** The Properties page, which is driven by the metamodel. */
package org.hydria.ui.properties;
