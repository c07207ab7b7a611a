/** The bar that chooses the algorithm, the example, the parameters and the model. */
@NullMarked
package pardo.ui.toolbar;

import org.jspecify.annotations.NullMarked;
