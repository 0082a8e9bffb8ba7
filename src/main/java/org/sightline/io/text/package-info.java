/** Reading text: lines, tokens, decimal numbers and JSON. */
@NullMarked
package org.sightline.io.text;

import org.jspecify.annotations.NullMarked;
