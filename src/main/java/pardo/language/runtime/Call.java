package pardo.language.runtime;

import org.jspecify.annotations.Nullable;

/**
 * One activation of a procedure.
 *
 * @param arguments the callee's frame on entry
 * @param site the caller at the time of the call
 * @param folds how many of the calls down to this one are taken as one line when stepping
 * @param libraryFolds the same for the outermost call into the library, or {@code Integer.MAX_VALUE}
 * @param panel the derived graph that this call was told to draw on
 */
public record Call(
        Procedure procedure,
        Frame arguments,
        Context site,
        int depth,
        int folds,
        int libraryFolds,
        Binding.@Nullable Drawn panel) {}
