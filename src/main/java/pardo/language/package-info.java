/**
 * The way in to the {@code .pardo} language: a {@link pardo.language.Program} is a checked text that can be run. An
 * {@link pardo.language.Execution} is one finished run of it.
 */
@NullMarked
package pardo.language;

import org.jspecify.annotations.NullMarked;
