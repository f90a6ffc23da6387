import com.facebook.ktfmt.format.Parser;
import java.nio.file.*;
import org.jetbrains.kotlin.com.intellij.lang.ASTNode;

/** Hashes the Kotlin compiler's syntax tree of each file in a list. It needs ktfmt's jar, which holds that parser. */
public class KotlinTrees {
    public static void main(String[] args) throws Exception {
        for (String path : Files.readAllLines(Path.of(args[0]))) {
            String text = Files.readString(Path.of(path));
            StringBuilder tree = new StringBuilder();
            try {
                write(Parser.INSTANCE.parse(text).getNode(), tree);
                System.out.println(path + "\t" + tree.toString().hashCode());
            } catch (RuntimeException refusal) {
                System.out.println(path + "\tinvalid");
            }
        }
        // The parser leaves threads behind.
        System.exit(0);
    }

    static void write(ASTNode node, StringBuilder out) {
        String type = node.getElementType().toString();
        if (type.equals("WHITE_SPACE") || type.endsWith("COMMENT") || type.equals("KDoc")) return;
        out.append('(').append(type);
        if (node.getFirstChildNode() == null) out.append(' ').append(node.getText());
        for (ASTNode child = node.getFirstChildNode(); child != null; child = child.getTreeNext()) write(child, out);
        out.append(')');
    }
}
