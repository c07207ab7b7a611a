/**
 * The {@code .pardo} language: {@link pardo.language.Program} parses and checks a text, and runs it on the machine. The
 * resulting {@link pardo.language.Execution} says what the program shows and tells at any step.
 */
@NullMarked
package pardo.language;

import org.jspecify.annotations.NullMarked;
