/** The command line, one class a subcommand. None of them needs a display. */
@NullMarked
package pardo.cli;

import org.jspecify.annotations.NullMarked;
