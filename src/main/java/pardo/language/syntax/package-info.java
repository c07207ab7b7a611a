/**
 * The text of a program: sources, places in them, parsing, listings and the errors that name a place. Nothing here
 * knows what a program means.
 */
@NullMarked
package pardo.language.syntax;

import org.jspecify.annotations.NullMarked;
