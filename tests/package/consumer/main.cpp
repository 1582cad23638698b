void printAnswers();

int main() { printAnswers(); }
