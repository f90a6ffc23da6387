import groovy.console.ui.AstNodeToScriptAdapter;
import java.nio.file.*;
import org.codehaus.groovy.control.Phases;

/** Hashes the Groovy compiler's syntax tree of each file in a list. Nothing in the files is run. */
public class GroovyTrees {
    public static void main(String[] args) throws Exception {
        // Or an @Grab would download its library while the file is parsed.
        System.setProperty("groovy.grape.enable", "false");
        for (String path : Files.readAllLines(Path.of(args[0]))) {
            String tree = new AstNodeToScriptAdapter().compileToScript(Files.readString(Path.of(path)), Phases.CONVERSION);
            boolean isValid = !tree.contains("Unable to produce AST for this phase");
            // The text names a script by the clock, and a nested annotation by its address.
            String unnamed = tree.replaceAll("([sS]cript_?|Node@)[0-9a-f]+", "$1");
            System.out.println(path + "\t" + (isValid ? unnamed.hashCode() : "invalid"));
        }
    }
}
