/** The window: it puts the panes together and gives them menus and keys. Only this package and those below it use JavaFX. */
@NullMarked
package pardo.ui;

import org.jspecify.annotations.NullMarked;
