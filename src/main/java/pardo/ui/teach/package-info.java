/** The course map, the lessons, and the strips for predictions, challenges and bookmarks. */
@NullMarked
package pardo.ui.teach;

import org.jspecify.annotations.NullMarked;
