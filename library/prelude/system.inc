-- Other programs, and the user at the terminal.

-- Starts a program with these arguments, and gives a record of sites for its streams and its exit status.
import site InvokeExecutable = "orc.lib.util.InvokeExecutable"

-- Asks the user a question, and gives the line of the reply; halts at the end of input.
import site Prompt = "orc.lib.util.Prompt"
