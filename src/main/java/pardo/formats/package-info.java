/** The document that a file holds, and the formats that there are. The readers and the writers have a package each. */
@NullMarked
package pardo.formats;

import org.jspecify.annotations.NullMarked;
