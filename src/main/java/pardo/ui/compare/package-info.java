/** The page that shows two runs on one graph side by side. */
@NullMarked
package pardo.ui.compare;

import org.jspecify.annotations.NullMarked;
