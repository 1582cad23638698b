// Paste your own Java over this:
// an expression, statements or a file.
boolean member = true;

// Prints A, surely?
char grade = 'A';
int unrated = 0;
System.out.println(member ? grade : unrated);

// An Integer goes in. What comes out?
Integer count = 3;
Double weight = 2.5;
Object amount = member ? count : weight;
System.out.println(amount);

// Nothing is wrong with this one.
System.out.println(member ? "Welcome" : "Hello");

// A missing discount is just null. Or is it?
Map<String, Integer> discounts = new HashMap<>();
Integer discount = member ? discounts.get("tea") : 0;
