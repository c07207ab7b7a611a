/** Safe files and the text in them: writing whole or not at all, decoding, numbers and escapes. It knows no format. */
@NullMarked
package pardo.io;

import org.jspecify.annotations.NullMarked;
